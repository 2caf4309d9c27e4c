// Sequelize repeats a row in several places of its errors, and writes values into the text of its queries.
import { EventEmitter } from 'node:events';
import { PGlite } from '@electric-sql/pglite';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { BaseError, DataTypes, Sequelize } from 'sequelize';
import { logging } from '../../chili/src/log/log.fixture.js';

let postgres;

/** What Sequelize asks of the client of pg, with PGlite at its end. */
class Client extends EventEmitter {
  connection = new EventEmitter();
  connect(done) {
    done();
  }
  end(done) {
    done();
  }
  query(sql, ...rest) {
    const done = rest.pop();
    const result = rest[0] ? postgres.query(sql, rest[0]) : postgres.exec(sql).then((all) => all.at(-1));
    return done ? result.then((rows) => done(null, rows), done) : result;
  }
}

const sequelize = new Sequelize({
  dialect: 'postgres',
  dialectModule: { Client, types: { getTypeParser: () => String, arrayParser: {} } },
  databaseVersion: '17.0.0',
  logging: false,
  define: { timestamps: false },
});
const Driver = sequelize.define('Driver', {
  licence: { type: DataTypes.STRING, unique: true, validate: { len: [1, 20] } },
  twin: { type: DataTypes.STRING, references: { model: 'Drivers', key: 'licence' } },
});

beforeAll(async () => {
  postgres = await PGlite.create();
  await Driver.queryInterface.createTable('Drivers', Driver.getAttributes());
  await Driver.create({ licence: 'FAKE-1' });
}, 60_000);

afterAll(async () => {
  await sequelize.close();
  await postgres.close();
});

test.each([
  ['licence must be unique', () => Driver.create({ licence: 'FAKE-1' })],
  ['Drivers_licence_key', () => Driver.bulkCreate([{ licence: 'FAKE-1' }, { licence: 'FAKE-2' }])],
  ['violates foreign key', () => Driver.create({ licence: 'FAKE-3', twin: 'FAKE-4' })],
  ['Validation len on licence failed', () => Driver.create({ licence: 'FAKE'.repeat(6) })],
  ['Driver.age does not exist', () => Driver.findOne({ where: { licence: ['FAKE-1'], age: 1 } })],
  ['does not exist', () => sequelize.query('select absent(:pin)', { replacements: { pin: 'FAKE' } })],
])('the log says "%s", and has no value of the row', async (reason, query) => {
  const { service, records, leaks } = logging();
  await expect(service.run(query)).rejects.toBeInstanceOf(BaseError);
  expect(JSON.stringify(records)).toContain(reason);
  expect(leaks()).toEqual([]);
});
