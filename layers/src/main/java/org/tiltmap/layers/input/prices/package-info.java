/** Prices, costs and grid carbon intensity that vary by place. Enter at {@link LocalPrices}. */
package org.tiltmap.layers.input.prices;
