export const createDocument = (): Document => document;
