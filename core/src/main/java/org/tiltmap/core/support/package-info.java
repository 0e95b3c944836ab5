/**
 * Types that every package uses: errors that a user can fix ({@link BadInputException}), warnings ({@link Notices}),
 * their text ({@link Message}), geographic coordinates ({@link Place}) and a cache.
 */
package org.tiltmap.core.support;
