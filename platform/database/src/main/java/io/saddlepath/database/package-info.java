/** What the services that keep data share: plain JDBC, and the settings of the pool. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.database;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
