/** NetCDF grids, read by {@link NetCdfFormat}. No other package of this module uses the NetCDF library. */
package org.tiltmap.layers.format.raster.netcdf;
