import { code, date, digits, text } from '../element.ts';

export const PERSON_ELEMENTS = {
  lastName: text('LAST NAME', 17, 'Key the last name.'),
  firstName: text('FIRST NAME', 12, 'Key the first name.'),
  middleName: text('MIDDLE NAME', 12, 'Key the middle name.'),
  birthDate: date('BIRTH DATE', 'Key the birth date.', { past: true }),
  sex: code('SEX', 1, 'Key the sex.'),
  educationLevel: code('EDUCATION LEVEL', 2, 'Key the education level.'),
  degreeYear: digits('DEGREE YEAR', 2, 'Key the degree year.'),
  instructionalProgram: code('INSTRUCTIONAL PROGRAM', 6, 'Key the instructional program.'),
  citizenship: code('CITIZENSHIP', 1, 'Key the citizenship.'),
  veteransPreference: code('VETERANS PREFERENCE', 1, 'Key the veterans preference.'),
  veteransPreferenceRif: code('VETERANS PREFERENCE RIF', 1, 'Key the veterans preference rif.'),
  veteransStatus: code('VETERANS STATUS', 1, 'Key the veterans status.'),
  uniformService: code('UNIFORM SERVICE', 1, 'Key the uniform service.'),
  militaryRetiredDate: date('MILITARY RETIRED DATE', 'Key the military retired date.', { past: true }),
  creditableMilitaryService: digits('CREDITABLE MILITARY SERVICE', 4, 'Key the creditable military service.'),
  frozenService: digits('FROZEN SERVICE', 4, 'Key the frozen service.'),
  raceAndOrigin: code('RACE AND ORIGIN', 1, 'Key the race and origin.'),
  handicap: code('HANDICAP', 2, 'Key the handicap.'),
};
