/** Takes the fraction of a job that is done. */
export type Report = (fraction: number) => void;

/** Lets whole percents through, since each report is a message to the page. */
export function throttled(report: Report): Report {
  let reported = 0;
  return (fraction) => {
    if (fraction - reported >= 0.01) report((reported = fraction));
  };
}
