import { AbstractModule } from 'chili-di';
import { Average, Mean, Median } from './average.js';
import { DataFolder, LateAfterMinutes, ReportPath } from './keys.js';
import type { Settings } from './settings.js';

export class FlightsModule extends AbstractModule {
  constructor(private readonly settings: Settings) {
    super();
  }

  protected override configure(): void {
    this.bind(DataFolder).toInstance(this.settings.dataFolder);
    this.bind(ReportPath).toInstance(this.settings.reportPath);
    this.bind(LateAfterMinutes).toInstance(this.settings.lateAfterMinutes);
    this.bind(Average).to(this.settings.average === 'mean' ? Mean : Median);
  }
}
