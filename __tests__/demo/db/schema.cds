using { cuid, managed } from '@sap/cds/common';

namespace rental;

entity Stations {
  key ID        : Integer;
      name      : String(80);
      city      : String(80);
      freeDocks : Integer;
      bikes     : Association to many Bikes
                    on bikes.station = $self;
}

entity Bikes {
  key ID         : Integer;
      model      : String(80);
      hourlyRate : Decimal(6, 2);
      status     : String enum { free; rented; broken } default 'free';
      station    : Association to Stations;
}

entity Rentals : cuid, managed {
  bike       : Association to Bikes;
  returnedAt : Timestamp;
  price      : Decimal(8, 2);
}

entity Repairs : cuid, managed {
  bike : Association to Bikes;
  note : String(500);
}
