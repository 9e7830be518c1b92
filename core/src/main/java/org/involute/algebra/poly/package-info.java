/** Rational numbers, polynomials and series in one variable, exactly and modulo primes. */
@NullMarked
@Internal
package org.involute.algebra.poly;

import org.involute.run.Internal;
import org.jspecify.annotations.NullMarked;
