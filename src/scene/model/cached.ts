/** Remembers a function's answer for as long as its argument, which must never change, is alive. */
export function cached<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const answers = new WeakMap<Key, { readonly value: Value }>();
  return (key) => {
    let answer = answers.get(key);
    if (!answer) answers.set(key, (answer = { value: compute(key) }));
    return answer.value;
  };
}
