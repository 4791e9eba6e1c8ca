/** Told of long work as it goes; the command line shows it on a terminal. */
export type Progress = (step: string, done: number, total: number) => void;
