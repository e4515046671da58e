/** Shared by the layers, and not part of the API: anything here may change in any release. */
@NullMarked
package org.mcondg.internal;

import org.jspecify.annotations.NullMarked;
