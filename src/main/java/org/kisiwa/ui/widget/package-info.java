/** General controls that know nothing of a project. */
@NullMarked
package org.kisiwa.ui.widget;

import org.jspecify.annotations.NullMarked;
