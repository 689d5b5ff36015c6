/** One case to be studied, and the list of all inputs. */
@NullMarked
package org.kisiwa.scenario;

import org.jspecify.annotations.NullMarked;
