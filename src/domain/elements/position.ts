import { code, date, digits, text } from '../element.ts';

export const POSITION_KEY_ELEMENTS = {
  positionDepartment: code('POSITION DEPARTMENT', 2, 'Key the position department.'),
  positionAgency: code('POSITION AGENCY', 2, 'Key the position agency.'),
  positionPoi: digits('POSITION POI', 4, 'Key the position poi.'),
  masterRecordNumber: text('MASTER RECORD NUMBER', 6, 'Key the master record number.'),
  positionNumber: text('POSITION NUMBER', 8, 'Key the position number.'),
};

export const MASTER_RECORD_ELEMENTS = {
  series: digits('SERIES', 4, 'Key the series.'),
  occupationalFunction: code('OCCUPATIONAL FUNCTION', 2, 'Key the occupational function.'),
  officialTitle: text('OFFICIAL TITLE', 38, 'Key the official title.'),
  titleCode: code('TITLE CODE', 4, 'Key the title code.'),
  supervisoryCode: code('SUPERVISORY CODE', 1, 'Key the supervisory code.'),
  patco: code('PATCO', 1, 'Key the patco.'),
  masterStatus: code('MASTER STATUS', 1, 'Key the master status.'),
};

export const INDIVIDUAL_POSITION_ELEMENTS = {
  flsa: code('FLSA', 1, 'Key the flsa.'),
  organization: code('ORGANIZATION', 18, 'Key the organization.'),
  dutyStation: code('DUTY STATION', 9, 'Key the duty station.'),
  bargainingUnit: code('BARGAINING UNIT', 4, 'Key the bargaining unit.'),
  payTable: code('PAY TABLE', 4, 'Key the pay table.'),
  leoIndicator: code('LEO INDICATOR', 1, 'Key the leo indicator.'),
  positionSensitivity: code('POSITION SENSITIVITY', 1, 'Key the position sensitivity.'),
  positionSchedule: code('POSITION SCHEDULE', 1, 'Key the position schedule.'),
  workingTitle: text('WORKING TITLE', 38, 'Key the working title.'),
  accountingStation: code('ACCOUNTING STATION', 4, 'Key the accounting station.'),
  positionEstablishedDate: date('POSITION ESTABLISHED DATE', 'Key the position established date.'),
  obligatedSsn: digits('OBLIGATED SSN', 9, 'Key the obligated ssn.'),
  positionStatus: code('POSITION STATUS', 1, 'Key the position status.'),
};
