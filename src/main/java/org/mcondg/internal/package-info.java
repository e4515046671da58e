/**
 * Small services that every layer uses. The subpackages hold the machinery behind the public API,
 * and docs/architecture.md lists them. Nothing here or in a subpackage is API: it may change in any
 * release.
 */
@NullMarked
package org.mcondg.internal;

import org.jspecify.annotations.NullMarked;
