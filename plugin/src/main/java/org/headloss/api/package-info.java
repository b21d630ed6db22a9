/**
 * The supported Java API. Start with {@link org.headloss.api.Checker}. Every other package is
 * internal and may change in any release.
 */
@NullMarked
package org.headloss.api;

import org.jspecify.annotations.NullMarked;
