import { token } from 'chili-di';

export const DataFolder = token<string>('DataFolder');
export const ReportPath = token<string>('ReportPath');
export const LateAfterMinutes = token<number>('LateAfterMinutes');
