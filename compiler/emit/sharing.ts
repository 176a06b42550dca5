// A large module says `run`, `(random) =>` or `return false;` a million times. Code that is made only of such common
// parts is made once, which halves the memory of a compile.

interface Branch {
  made?: object;
  /** Weak, so that what holds a grammar's own name goes with that name. */
  next?: WeakMap<object, Branch>;
}

const root: Branch = {};
const common = new WeakSet<object>();
const LONGEST_SHARED = 12;

/** What `make` gives for `key` and `parts`: always the same object, if all the parts came from here. */
export function shared<Made extends object>(key: object, parts: readonly unknown[], make: () => Made): Made {
  if (parts.length > LONGEST_SHARED || !parts.every((part) => common.has(part as object))) return make();
  let branch = follow(root, key);
  for (const part of parts) branch = follow(branch, part as object);
  if (!branch.made) {
    branch.made = make();
    common.add(branch.made);
  }
  return branch.made as Made;
}

function follow(branch: Branch, key: object): Branch {
  branch.next ??= new WeakMap();
  let next = branch.next.get(key);
  if (!next) {
    next = {};
    branch.next.set(key, next);
  }
  return next;
}

const MOST_NAMES = 2000;

/** The same for names, of which only the latest are kept. */
export function sharedByName<Name, Made extends object>(make: (name: Name) => Made): (name: Name) => Made {
  const known = new Map<Name, Made>();
  return (name) => {
    let made = known.get(name);
    if (made) return made;
    if (known.size >= MOST_NAMES) known.clear();
    made = make(name);
    known.set(name, made);
    common.add(made);
    return made;
  };
}
