/**
 * Calls a costly function in batches: once at each point, in parallel, and with a journal on disk.
 */
@NullMarked
package org.mcondg.internal.form.calls;

import org.jspecify.annotations.NullMarked;
