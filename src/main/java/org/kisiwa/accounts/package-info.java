/** The yearly statement of a project, and the customers, loan and tax behind it. It knows no plant, only its costs and energy. */
@NullMarked
package org.kisiwa.accounts;

import org.jspecify.annotations.NullMarked;
