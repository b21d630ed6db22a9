/** What tests in every module need: the reference material and outside programs, where present. */
@NullMarked
package org.headloss.testmodels.support;

import org.jspecify.annotations.NullMarked;
