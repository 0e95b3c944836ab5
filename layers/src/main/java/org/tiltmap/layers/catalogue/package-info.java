/**
 * The definition of every layer: its name, unit, colours and formula. Look layers up in
 * {@link org.tiltmap.layers.catalogue.Catalogue}, and add one in {@code SolarLayers} or {@code MoneyLayers}.
 */
package org.tiltmap.layers.catalogue;
