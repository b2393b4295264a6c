import { code, digits, text } from '../element.ts';

export const ADDRESS_ELEMENTS = {
  residenceLine1: text('RESIDENCE LINE 1', 25, 'Key the residence line 1.'),
  residenceLine2: text('RESIDENCE LINE 2', 25, 'Key the residence line 2.'),
  residenceLine3: text('RESIDENCE LINE 3', 25, 'Key the residence line 3.'),
  residenceCity: digits('RESIDENCE CITY', 4, 'Key the residence city.'),
  residenceState: code('RESIDENCE STATE', 2, 'Key the residence state.'),
  residenceCounty: digits('RESIDENCE COUNTY', 3, 'Key the residence county.'),
  residenceZip: digits('RESIDENCE ZIP', 5, 'Key the residence zip.'),
  residenceZipPlus4: digits('RESIDENCE ZIP PLUS 4', 4, 'Key the residence zip plus 4.'),
  checkLine1: text('CHECK LINE 1', 25, 'Key the check line 1.'),
  checkLine2: text('CHECK LINE 2', 25, 'Key the check line 2.'),
  checkCity: digits('CHECK CITY', 4, 'Key the check city.'),
  checkState: code('CHECK STATE', 2, 'Key the check state.'),
  checkZip: digits('CHECK ZIP', 5, 'Key the check zip.'),
  checkZipPlus4: digits('CHECK ZIP PLUS 4', 4, 'Key the check zip plus 4.'),
  designatedAgent: code('DESIGNATED AGENT', 8, 'Key the designated agent.'),
};
