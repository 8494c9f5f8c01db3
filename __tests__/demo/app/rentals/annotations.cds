using RentalService from '../../srv/rental-service';

annotate RentalService.Bikes with {
  model      @title: '{i18n>Model}';
  hourlyRate @title: '{i18n>HourlyRate}';
  status     @title: '{i18n>Status}';
};

annotate RentalService.Bikes with @UI.LineItem: [
  { Value: model },
  { Value: hourlyRate },
  { Value: status }
];
