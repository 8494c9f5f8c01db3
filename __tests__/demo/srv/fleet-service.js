const cds = require('@sap/cds')

module.exports = class FleetService extends cds.ApplicationService {
  init() {
    const { Bikes, Repairs } = this.entities

    this.after('READ', Bikes, async bikes => {
      for (const bike of bikes) {
        const repairs = await SELECT.from(Repairs).columns('ID').where({ bike_ID: bike.ID })
        bike.repairCount = repairs.length
      }
    })

    this.before('DELETE', 'Station', async req => {
      const parked = await SELECT.one.from(Bikes).where({ station_ID: req.data.ID })
      if (parked) req.reject(409, 'STATION_NOT_EMPTY')
    })

    this.on('reportDamage', Bikes, async req => {
      const [{ ID }] = req.params
      console.log('damage reported for bike', ID)
      await UPDATE(Bikes, ID).with({ status: 'broken' })
      await INSERT.into(Repairs).entries({ bike_ID: ID, note: req.data.note })
    })

    return super.init()
  }
}
