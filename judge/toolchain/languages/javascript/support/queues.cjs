// The queue classes that interview sites give to every JavaScript function.
//
// The sites have had two kinds of MinPriorityQueue and MaxPriorityQueue. The older gives out `{element, priority}`,
// and the newer gives out the element itself.

'use strict';

class Queue {
  #items;
  #first = 0;

  constructor(items = []) { this.#items = [...items]; }
  static fromArray(items) { return new Queue(items); }

  size() { return this.#items.length - this.#first; }
  isEmpty() { return this.size() === 0; }
  front() { return this.isEmpty() ? null : this.#items[this.#first]; }
  back() { return this.isEmpty() ? null : this.#items[this.#items.length - 1]; }
  toArray() { return this.#items.slice(this.#first); }
  clear() { this.#first = this.#items.length; }
  dequeue() { return this.isEmpty() ? null : this.#items[this.#first++]; }
  pop() { return this.dequeue(); }
  push(item) { return this.enqueue(item); }

  enqueue(item) {
    this.#items.push(item);
    return this;
  }
}

/** A binary heap. Of two items, the one for which `compare` is not positive comes first. */
class PriorityQueue {
  #items = [];
  #compare;

  constructor(compare, items = []) {
    this.#compare = compare?.compare ?? compare;
    if (typeof this.#compare !== 'function') throw new Error('PriorityQueue needs a function that compares two items');
    for (const item of items) this.enqueue(item);
  }

  static fromArray(items, order) {
    const queue = new this(order);
    for (const item of items) queue.enqueue(item);
    return queue;
  }

  size() { return this.#items.length; }
  isEmpty() { return this.size() === 0; }
  front() { return this.isEmpty() ? null : this.#items[0]; }
  back() { return this.isEmpty() ? null : this.#items.reduce((a, b) => (this.#compare(a, b) > 0 ? a : b)); }
  toArray() { return [...this.#items].sort((a, b) => (this.#compare(a, b) > 0 ? 1 : -1)); }
  clear() { this.#items = []; }
  pop() { return this.dequeue(); }
  push(item) { return this.enqueue(item); }

  enqueue(item) {
    const items = this.#items;
    let at = items.length;
    for (; at > 0 && this.#compare(items[(at - 1) >> 1], item) > 0; at = (at - 1) >> 1) items[at] = items[(at - 1) >> 1];
    items[at] = item;
    return this;
  }

  dequeue() {
    const items = this.#items;
    if (items.length < 2) return items.length === 0 ? null : items.pop();
    const [first, last] = [items[0], items.pop()];
    let at = 0;
    for (let child = 1; child < items.length; child = 2 * at + 1) {
      if (child + 1 < items.length && this.#compare(items[child], items[child + 1]) > 0) child++;
      if (!(this.#compare(last, items[child]) > 0)) break;
      items[at] = items[child];
      at = child;
    }
    items[at] = last;
    return first;
  }
}

/** `sign` is 1 for the least first. `expectsWrapping` settles the kind where the constructor's argument does not. */
function orderedQueue(sign, expectsWrapping) {
  return class extends PriorityQueue {
    #wrap;

    constructor(order, items = []) {
      const wraps = order?.priority !== undefined || (order === undefined && expectsWrapping);
      const keyOf = wraps ? (entry) => entry.priority : typeof order === 'function' ? order : (item) => item;
      super(order?.compare ?? ((a, b) => (keyOf(a) < keyOf(b) ? -sign : keyOf(a) > keyOf(b) ? sign : 0)));
      this.#wrap = wraps && ((element, priority) => ({ element, priority: priority ?? order?.priority(element) ?? element }));
      for (const item of items) this.enqueue(item);
    }

    enqueue(element, priority) {
      return super.enqueue(this.#wrap ? this.#wrap(element, priority) : element);
    }
  };
}

module.exports = (expectsWrapping) => ({
  Queue,
  PriorityQueue,
  MinPriorityQueue: orderedQueue(1, expectsWrapping),
  MaxPriorityQueue: orderedQueue(-1, expectsWrapping),
});
