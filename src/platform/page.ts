/** A stretch of a list that runs from the newest row to the oldest. */
export interface Page {
  readonly take: number;
  /** The id of the row before the stretch. That row need not exist any more. */
  readonly after?: string;
}

interface PageQuery<Where> {
  where: Where & { id?: { lt: string } };
  orderBy: { id: 'desc' };
  take: number;
}

/** The arguments of `findMany` for a page. Ids are UUIDv7, which sort by age, so an index finds any page at once. */
export function newestFirst<const Where extends object>(page: Page, where: Where): PageQuery<Where> {
  return {
    where: page.after === undefined ? where : { ...where, id: { lt: page.after } },
    orderBy: { id: 'desc' },
    take: page.take,
  };
}
