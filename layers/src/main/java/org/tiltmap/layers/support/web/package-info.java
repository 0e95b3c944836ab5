/**
 * Downloads and their cache. {@link WebClient} makes every request, and only with the permission of {@link Downloads}.
 * {@link RemoteFile} reads parts of a file, and {@link WebService} lists the services.
 */
package org.tiltmap.layers.support.web;
