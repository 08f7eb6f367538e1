/** The spec files of X-13ARIMA-SEATS. */
@NullMarked
package dev.residua.io.x13;

import org.jspecify.annotations.NullMarked;
