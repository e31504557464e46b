package dev.mizan.pricing.customer;

import dev.mizan.contracts.orders.BirthdayQuery;
import dev.mizan.web.access.Roles;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

/** For the loyalty service's birthday campaigns. */
@Path(BirthdayQuery.PATH)
@RolesAllowed(Roles.SERVICE)
@Singleton
public final class BirthdayResource {
  private final Profiles profiles;

  BirthdayResource(Profiles profiles) {
    this.profiles = profiles;
  }

  @POST
  public BirthdayQuery.Answer born(BirthdayQuery query) {
    return new BirthdayQuery.Answer(profiles.born(query));
  }
}
