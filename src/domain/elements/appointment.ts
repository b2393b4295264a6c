import { code, date, number } from '../element.ts';

export const APPOINTMENT_ELEMENTS = {
  tenure: code('TENURE', 1, 'Key the tenure.'),
  appointmentType: code('APPOINTMENT TYPE', 2, 'Key the appointment type.'),
  positionOccupied: code('POSITION OCCUPIED', 1, 'Key the position occupied.'),
  probationStartDate: date('PROBATION START DATE', 'Key the probation start date.'),
  careerTenureDate: date('CAREER TENURE DATE', 'Key the career tenure date.'),
  supervisoryProbationDate: date('SUPERVISORY PROBATION DATE', 'Key the supervisory probation date.'),
  specialEmploymentProgram: code('SPECIAL EMPLOYMENT PROGRAM', 2, 'Key the special employment program.'),
  specialEmployee: code('SPECIAL EMPLOYEE', 2, 'Key the special employee.'),
  annuitant: code('ANNUITANT', 1, 'Key the annuitant.'),
  workSchedule: code('WORK SCHEDULE', 1, 'Key the work schedule.'),
  dutyHours: number('DUTY HOURS', 4, 'Key the duty hours.', { decimals: 2 }),
  scdRif: date('SCD RIF', 'Key the scd rif.', { past: true }),
  gradeEntryDate: date('GRADE ENTRY DATE', 'Key the grade entry date.', { past: true }),
  accessionDate: date('ACCESSION DATE', 'Key the accession date.', { past: true }),
  separationDate: date('SEPARATION DATE', 'Key the separation date.'),
  appointmentNteDate: date('APPOINTMENT NTE DATE', 'Key the appointment nte date.'),
  appointingAuthority: code('APPOINTING AUTHORITY', 3, 'Key the appointing authority.'),
};
