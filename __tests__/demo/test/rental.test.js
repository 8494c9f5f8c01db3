const cds = require('@sap/cds')

cds.User.default = cds.User.Privileged
const { GET, expect } = cds.test(__dirname + '/..')

describe('RentalService', () => {
  it('finds the stations of a city', async () => {
    const { data } = await GET(`/odata/v4/rental/findStations(city='Hamburg')`)
    expect(data.value.length === 1)
  })
})
