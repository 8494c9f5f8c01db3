using { rental as db } from '../db/schema';

@requires: 'Mechanic'
service FleetService {
  entity Stations as projection on db.Stations;
  entity Repairs  as projection on db.Repairs;

  entity Bikes    as projection on db.Bikes {
    *,
    virtual null as repairCount : Integer
  } actions {
    /** Takes the bike out of service. */
    action reportDamage(note : String not null);
  };
}
