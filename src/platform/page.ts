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

/**
 * As `newestFirst`, for the rows of one parent, through an index on `(parent, id)`.
 *
 * Asked for `parent = x`, PostgreSQL walks the primary key if x has many rows, expecting to meet them soon, and so
 * reads every newer row of every other parent. A range and an order on both columns leave it only the right index.
 */
export function newestUnder<Parent extends string, const Where extends object>(
  page: Page,
  parent: Parent,
  parentId: string,
  where: Where,
): Omit<PageQuery<Where>, 'orderBy'> & { orderBy: Partial<Record<Parent | 'id', 'desc'>>[] } {
  const query = newestFirst(page, { ...where, [parent]: { gte: parentId, lte: parentId } });
  const orderBy = [{ [parent]: 'desc' }, query.orderBy] as Partial<Record<Parent | 'id', 'desc'>>[];
  return { ...query, orderBy };
}
