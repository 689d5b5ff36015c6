/** Sun, wind and load models: from a scenario's data to a year of load and yields per rated kW. */
@NullMarked
package org.kisiwa.resource;

import org.jspecify.annotations.NullMarked;
