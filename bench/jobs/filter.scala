def job() = sc.parallelize(1 to 200000000 * scale).map(_ * 3).filter(n => n % 7 == 0 || n % 11 == 0).count()
