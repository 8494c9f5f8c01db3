const cds = require('@sap/cds')
const { priceOf } = require('./lib/pricing')

module.exports = class RentalService extends cds.ApplicationService {
  init() {
    const { Bikes, Rentals, Stations } = cds.entities('rental')

    this.on('findStations', req => {
      const { city } = req.data
      return SELECT.from(Stations).where(`city = '${city}'`)
    })

    this.on('rent', async req => {
      const bike = await SELECT.one.from(Bikes, req.data.bike).forUpdate()
      if (bike.status !== 'free') return req.reject(409, 'This bike is not available')

      const ID = cds.utils.uuid()
      await UPDATE(Bikes, bike.ID).with({ status: 'rented' })
      await UPDATE(Stations, bike.station_ID).with({ freeDocks: { '+=': 1 } })
      await INSERT.into(Rentals).entries({ ID, bike_ID: bike.ID })
      return ID
    })

    this.on('giveBack', async req => {
      const rental = await SELECT.one.from(Rentals).where({ ID: req.data.rental, createdBy: req.user.id })
      const station = await SELECT.one.from(Stations, req.data.station)
      if (!rental || !station) return req.reject(404, 'RENTAL_NOT_FOUND')
      if (station.freeDocks === 0) return req.reject(409, 'STATION_FULL', [station.name])

      const price = await priceOf(rental, req.timestamp)
      await UPDATE(Stations, station.ID).with({ freeDocks: station.freeDocks - 1 })
      await UPDATE(Bikes, rental.bike_ID).with({ status: 'free', station_ID: station.ID })
      await UPDATE(Rentals, rental.ID).with({ returnedAt: req.timestamp, price })
      return price
    })

    return super.init()
  }
}
