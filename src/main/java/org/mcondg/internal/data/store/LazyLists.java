package org.mcondg.internal.data.store;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntFunction;

/** Lists that make each item on demand, so that a million rows take no memory of their own. */
public final class LazyLists {
  private LazyLists() {}

  public static <T> List<T> of(int size, IntFunction<T> item) {
    class OnDemand extends AbstractList<T> implements RandomAccess {
      @Override
      public T get(int index) {
        return item.apply(Objects.checkIndex(index, size));
      }

      @Override
      public int size() {
        return size;
      }
    }
    return new OnDemand();
  }

  /** The concatenation of lists that all have the same length. */
  public static <T> List<T> joined(List<List<T>> lists) {
    int each = lists.get(0).size();
    return of(Math.multiplyExact(each, lists.size()), i -> lists.get(i / each).get(i % each));
  }
}
