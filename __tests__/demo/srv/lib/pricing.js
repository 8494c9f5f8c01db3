const cds = require('@sap/cds')
const dayjs = require('dayjs')

const FREE_MINUTES = 10

/**
 * What a rental costs. Each hour that has begun counts.
 * @param {object} rental
 * @param {Date} returnedAt
 */
async function priceOf(rental, now) {
  const { Bikes } = cds.entities('rental')
  const { hourlyRate } = await SELECT.one.from(Bikes, rental.bike_ID).columns('hourlyRate')
  const hours = Math.ceil(dayjs(now).diff(rental.createdAt, 'minute') / 60)
  // TODO weekend tariff
  return hours * Number(hourlyRate)
}

module.exports = { priceOf }
