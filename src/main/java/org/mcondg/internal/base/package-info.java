/** Small services that know no problem: vectors, random numbers, threads, the heap and progress. */
@NullMarked
package org.mcondg.internal.base;

import org.jspecify.annotations.NullMarked;
