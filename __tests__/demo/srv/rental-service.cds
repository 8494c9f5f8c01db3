using { rental as db } from '../db/schema';

@requires: 'Rider'
service RentalService {
  @readonly
  entity Stations as projection on db.Stations;

  @readonly
  entity Bikes    as projection on db.Bikes;

  @restrict: [{ grant: 'READ', where: (createdBy = $user) }]
  entity Rentals  as projection on db.Rentals;

  /** The stations of a city. */
  function findStations(city : String not null) returns many Stations;

  /** Starts a rental and returns its ID. */
  action rent(bike : Integer not null) returns UUID;

  /** Ends a rental at a station and returns its price. */
  action giveBack(rental : UUID not null, station : Integer not null) returns Decimal(8, 2);
}
