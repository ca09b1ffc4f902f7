// A closed economy in which people look backwards. Inflation and the rate are annualised.
var pie gap ffr;
varexo supply demand;
model(linear);
pie = 0.7*pie(-1) + 0.25*pie(-2) + 0.15*gap(-1) + supply;
gap = 0.85*gap(-1) - 0.12*(ffr(-1) - pie(-1)) + demand;
ffr = 1.5*pie + 0.5*gap;
end;
shocks; var supply; stderr 0.6; var demand; stderr 0.5; end;
