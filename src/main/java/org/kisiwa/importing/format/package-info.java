/** The layouts of known weather services and simulators. */
@NullMarked
package org.kisiwa.importing.format;

import org.jspecify.annotations.NullMarked;
