/**
 * Small services that every layer uses. Nothing here or in a subpackage is API: it may change in
 * any release.
 */
@NullMarked
package org.mcondg.internal;

import org.jspecify.annotations.NullMarked;
