import { code, date } from '../element.ts';

export const LEAVE_ELEMENTS = {
  scdLeave: date('SCD LEAVE', 'Key the scd leave.', { past: true }),
  annualLeaveCategory: code('ANNUAL LEAVE CATEGORY', 1, 'Key the annual leave category.'),
  leaveEarningStatus: code('LEAVE EARNING STATUS', 1, 'Key the leave earning status.'),
  annualLeave45Day: code('ANNUAL LEAVE 45 DAY', 1, 'Key the annual leave 45 day.'),
};
