/** Vector files, workbooks and archives as tables. Enter at {@link Tables#read} and {@link Tables#write}. */
package org.tiltmap.layers.format.vector;
