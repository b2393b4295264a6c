import type { DocumentContext } from '../../domain/document-context.ts';
import { type Objection, objection } from '../objection.ts';

export const objectionsTo = ({ malformed }: DocumentContext): Objection[] =>
  malformed.map((name) => objection('DC904702 DATA ELEMENT INVALID', name));
