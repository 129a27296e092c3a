/** Works a thing out once for each subject, which must never change, and forgets it with the subject. */
export function memoize<Subject extends object, Value>(
  work: (subject: Subject) => Value,
): (subject: Subject) => Value {
  const known = new WeakMap<Subject, Value>();
  return (subject) => {
    if (!known.has(subject)) known.set(subject, work(subject));
    return known.get(subject) as Value;
  };
}
