/** Programs that developers run to fit the constants built into Tiltmap, with one package for each model. */
package org.tiltmap.fitting;
