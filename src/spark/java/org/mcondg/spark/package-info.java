/** The optional adapter for Apache Spark, which only mcondg-spark.jar holds. */
@NullMarked
package org.mcondg.spark;

import org.jspecify.annotations.NullMarked;
