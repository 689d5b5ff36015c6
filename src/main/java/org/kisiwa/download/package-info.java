/** Fetches a place's weather from a public service. It is the only package that uses the network. */
@NullMarked
package org.kisiwa.download;

import org.jspecify.annotations.NullMarked;
